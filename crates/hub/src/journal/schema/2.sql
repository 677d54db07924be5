-- Finds the records of one transmission, and through them its voice in `contents`.
CREATE INDEX records_by_transmission ON records (json_extract(body, '$.transmission'))
WHERE type IN (
    'transmission_started', 'tone_started', 'transmission_carried', 'audience_changed',
    'voice_recorded', 'transmission_ended'
);

-- Finds a member's trail.
CREATE INDEX records_by_reporter ON records (json_extract(body, '$.member'))
WHERE type IN ('position_reported', 'position_backfilled');
