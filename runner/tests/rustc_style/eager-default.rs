#![feature(default_field_values)]

pub struct Lamp {
    pub watts: u8 = 200 + 100, //~ ERROR attempt to compute `200_u8 + 100_u8`, which would overflow
}

fn main() {}
