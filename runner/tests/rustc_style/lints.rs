//@ compile-flags: -D non-snake-case -Z deduplicate-diagnostics=yes
#![feature(default_field_values)]
#![deny(dead_code)]

struct Lamp {
    watts: u8 = 40, //~ ERROR field `watts` is never read
}

impl Default for Lamp { //~ ERROR `Default` impl doesn't use the declared default field values
    fn default() -> Self { Lamp { watts: 60 } }
}

fn main() {
    let _Lamp = Lamp::default(); //~ ERROR should have a snake case name
}
