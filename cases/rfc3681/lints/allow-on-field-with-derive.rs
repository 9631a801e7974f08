//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] run-pass
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-fail
// The derive takes the same constant, so it raises no lint of its own.
#[derive(Default)]
struct Sample {
    #[allow(overflowing_literals)]
    peak: u8 = 260, //[quirks]~ ERROR stable.lint.overflowing-literals
}

fn main() {
    println!("{}", Sample::default().peak);
}
