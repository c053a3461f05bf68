//! Vantage Point.
