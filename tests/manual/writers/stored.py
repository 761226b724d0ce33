"""Print what Python's drivers store for one instant, and the ORMs for one length of time."""

import sqlite3
from datetime import datetime, timedelta, timezone

import django.conf
import django.db.models
import sqlalchemy as sa

at = datetime(2023, 7, 13, 22, 28, 18, 123000, timezone.utc)
length = timedelta(days=1, seconds=5)
print(
    "Python's `sqlite3`", *sqlite3.connect(":memory:").execute("SELECT ?", [at]).fetchone(), sep="|"
)

database = {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}
django.conf.settings.configure(DATABASES={"default": database}, USE_TZ=True)
for name, field, value in [
    ("Django", django.db.models.DateTimeField(), at),
    ("Django's length", django.db.models.DurationField(), length),
]:
    print(name, field.get_db_prep_save(value, django.db.connection), sep="|")

with sa.create_engine("sqlite://").connect() as connection:
    for name, kind, value in [
        ("SQLAlchemy", sa.DateTime, at),
        ("SQLAlchemy's length", sa.Interval, length),
    ]:
        print(
            name, connection.scalar(sa.select(sa.cast(sa.literal(value, kind), sa.Text))), sep="|"
        )
