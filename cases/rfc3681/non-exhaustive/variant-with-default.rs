//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] check-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-pass
// A variant is treated as a struct with the same fields.
pub enum Alert {
    #[non_exhaustive]
    Beep { hertz: u16 = 440 }, //[rfc]~ ERROR rfc3681.non-exhaustive.variant
}

fn main() {}
