"""Holds lcdemu's stand-in for RPi.GPIO."""
