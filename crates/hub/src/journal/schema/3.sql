-- Finds a member's readings.
CREATE INDEX records_by_reader ON records (json_extract(body, '$.member'))
WHERE type = 'reading_reported';
