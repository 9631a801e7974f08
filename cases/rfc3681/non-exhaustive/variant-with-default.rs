//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] check-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-pass
// A `#[non_exhaustive]` variant may not have a field with a default.
pub enum Alert {
    #[non_exhaustive]
    Beep { hertz: u16 = 440 }, //[rfc]~ ERROR rfc3681.non-exhaustive.variant
}

fn main() {}
