//! Elevation.
