import re

import pytest
from cluster import ROOT

EXAMPLES = re.findall(r"```python\n(.*?)```\n\n```text\n(.*?)```", (ROOT / "docs/spark.md").read_text(), re.DOTALL)


def test_every_example_shows_what_it_prints():
    assert len(EXAMPLES) == (ROOT / "docs/spark.md").read_text().count("```python") > 0


@pytest.mark.parametrize(("code", "printed"), EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_example_prints_it(spark, tmp_path, capsys, code, printed):
    exec(code, {"spark": spark, "folder": str(tmp_path)})
    assert capsys.readouterr().out.strip() == printed.strip()
