//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] run-pass
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-fail
// A lint that is allowed on a field does not fire when the derive takes that field's default.
#[derive(Default)]
struct Sample {
    #[allow(overflowing_literals)]
    peak: u8 = 260, //[quirks]~ ERROR stable.lint.overflowing-literals
}

fn main() {
    println!("{}", Sample::default().peak);
}
