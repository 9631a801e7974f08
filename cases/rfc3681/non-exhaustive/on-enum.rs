//@ spec: rfc3681
//@ run-pass
// On the enum it speaks of variants, not of fields.
#[non_exhaustive]
#[derive(Debug)]
pub enum Alert { Beep { hertz: u16 = 440 } }

fn main() {
    println!("{:?}", Alert::Beep { .. });
}
