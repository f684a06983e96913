// The same job as `tempogram normalize` on the benchmark's table, with its pattern given.
import { DuckDBInstance } from '@duckdb/node-api';

const connection = await (await DuckDBInstance.create()).connect();
await connection.run(`COPY (
  SELECT * REPLACE (strftime(strptime(placed, '%d/%m/%Y %H:%M:%S'), '%Y-%m-%dT%H:%M:%SZ') AS placed)
  FROM read_csv('${process.argv[2]}', all_varchar = true, header = true)
) TO '/dev/stdout' (HEADER)`);
