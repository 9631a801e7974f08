//@ revisions: With-Feature without
//@[With-Feature] check-pass
#![cfg_attr(with_feature, feature(default_field_values))]

pub struct Lamp {
    pub watts: u8 = 40,
    //[without]~^ ERROR default values on fields are experimental
}

fn main() {}
