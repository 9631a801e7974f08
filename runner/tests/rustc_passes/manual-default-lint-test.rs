// The bare annotation is for the lint `default_overrides_default_fields`.
#![feature(default_field_values)]
struct Lamp { watts: u8 = 40 }
impl Default for Lamp { //~ ERROR
    fn default() -> Self { Lamp { watts: 60 } }
}
fn main() {}
