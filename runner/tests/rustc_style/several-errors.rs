#![feature(default_field_values)]

pub struct Bulb;

#[derive(Default)]
pub struct Lamp {
    pub bulb: Bulb, //~ ERROR the trait bound `Bulb: Default` is not satisfied
    pub watts: u8 = 40,
}

pub struct Socket(u8 = 2); //~ ERROR default fields are not supported in tuple structs

fn main() {
    let _ = Lamp { .. };
    //~^ ERROR: missing field
    let _ = Socket(..); //~ ERROR E0308
    //~^ HELP
    //~| NOTE expected `u8`
}
