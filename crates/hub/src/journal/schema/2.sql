-- Finds the records of one transmission, and through them its voice in `contents`.
CREATE INDEX records_by_transmission ON records (json_extract(body, '$.transmission'))
WHERE type IN (
    'transmission_started', 'tone_started', 'transmission_carried', 'audience_changed',
    'voice_recorded', 'transmission_ended'
);
