-- The list of real exports, with paths as seen from the build folder. One label is left out, since
-- it reads 04-Nov-9 with the year first and 04-Nov-11, in the same column, with the year last.
SELECT json_group_array(json_set(value, '$.file', '../../shared/data/exports/' || (value ->> 'file')))
FROM json_each(CAST(readfile('../shared/data/exports/expected.json') AS TEXT))
WHERE value ->> 'file' != 'cantino/harder_date_example.csv';
