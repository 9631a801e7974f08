//! The modelled standard library.
