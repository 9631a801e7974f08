//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] build-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] run-fail
// The derive takes the constant, so the failure belongs to compile time.
#[derive(Default)]
struct Split<const N: u8> { each: u8 = share(N) } //[rfc]~ ERROR rfc3681.default.evaluated
const fn share(n: u8) -> u8 { 60 / n }

fn main() {
    let _split = Split::<0>::default();
}
