//@ spec: rfc3681
//@ rule: rfc3681.field.named
//@ run-pass
// A default may be a range with `..=`, whose tokens resemble those of the default and of `..`.
use std::ops::{RangeInclusive, RangeToInclusive};
struct Slider {
    span: RangeInclusive<u8> = 1..=9,
    limit: RangeToInclusive<u8> = ..=5,
}
fn main() {
    let slider = Slider { limit: ..=7, .. };
    println!("{:?} {:?} {:?}", slider.span, slider.limit, Slider { .. }.limit);
}
