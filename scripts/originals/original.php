<?php
// PHP's answers, for compare-dialects.js.
while ($line = fgets(STDIN)) {
    [$at, $zone, $pattern] = explode("\t", rtrim($line, "\n"));
    $value = DateTime::createFromFormat('U.v', substr_replace($at, '.', -3, 0));
    $text = $value->setTimezone(new DateTimeZone($zone))->format($pattern);
    $read = DateTime::createFromFormat($pattern, $text);
    echo $text, "\t", $read ? $read->format('Uv') : '-', "\n";
}
