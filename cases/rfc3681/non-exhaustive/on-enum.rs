//@ spec: rfc3681
//@ run-pass
// A `#[non_exhaustive]` enum may have defaults, because the attribute is about its variants.
#[non_exhaustive]
#[derive(Debug)]
pub enum Alert { Beep { hertz: u16 = 440 } }

fn main() {
    println!("{:?}", Alert::Beep { .. });
}
