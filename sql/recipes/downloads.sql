.read sql/ledger.sql
.timeout 5000
BEGIN IMMEDIATE;
SELECT name, import_bank('bank', data) ->> 'added' AS added
FROM (SELECT name, data FROM fsdir('sql/downloads') WHERE name LIKE '%.csv' ORDER BY name);
COMMIT;
