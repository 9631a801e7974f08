#![feature(default_field_values)]

#[derive(Default)]
enum Light {
    #[default]
    On { watts: u8 = 40, hours: u8 }, //~ ERROR the `#[default]` attribute may only be used on unit
}

fn main() {}
