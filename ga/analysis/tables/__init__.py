"""Tables: what goes in them, and the formats that they are written in."""
