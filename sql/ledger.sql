-- The invoices and expenses of a small firm whose year starts in October. Run from the top of the checkout.
.load build/reckon
.mode column
.headers on

CREATE TABLE invoice(
  id        INTEGER PRIMARY KEY,
  customer  TEXT NOT NULL,
  issued_at TEXT NOT NULL,  -- in UTC
  amount    TEXT NOT NULL,  -- text, as it is in an imported file
  paid_on   TEXT
);

INSERT INTO invoice(customer, issued_at, amount, paid_on) VALUES
  ('Alder',  '2022-10-01 00:00:00', '1200.10', '2022-10-20'),
  ('Birch',  '2022-12-31 23:59:59',  '850.20', '2023-01-31'),
  ('Alder',  '2023-02-28 09:30:00', '1999.99', '2023-03-15'),
  ('Cedar',  '2023-07-13 22:28:18',  '430.35', '2023-08-01'),
  ('Birch',  '2023-09-30 17:00:00', '2210.70', '2023-11-02'),
  ('Alder',  '2023-10-01 00:00:00', '1500.10', '2023-10-30'),
  ('Cedar',  '2023-11-30 11:15:00',  '725.45', NULL),
  ('Cedar',  '2024-01-31 08:00:00', '-125.45', '2024-01-31'),
  ('Birch',  '2024-03-20 14:45:00', '1875.30', NULL),
  ('Alder',  '2024-04-25 10:00:00',  '640.10', NULL),
  ('Cedar',  '2024-05-31 16:20:00',  '310.20', NULL);

CREATE TABLE expense(day TEXT NOT NULL, category TEXT NOT NULL, amount REAL NOT NULL);

INSERT INTO expense VALUES
  ('2024-01-15', 'Travel',   1240.00),
  ('2024-02-02', 'Software',   49.99),
  ('2024-02-19', 'Travel',   -310.00),
  ('2024-04-08', 'Software',   49.99),
  ('2024-05-23', '@home',     185.50);
