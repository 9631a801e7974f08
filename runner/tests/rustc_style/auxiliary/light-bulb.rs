//@ no-prefer-dynamic
#![feature(default_field_values)]
#![crate_type = "rlib"]
#![crate_name = "bulb"]

pub struct Bulb { pub watts: u8 = 40 }
