//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] rule: rfc3681.default.lazy
//@[rfc] run-pass
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-fail
// A default that would panic does no harm while every literal writes the field.
struct Login { user: u32 = panic!("no user"), tries: u8 = 3 } //[quirks]~ ERROR rustc-quirks.default.eager

fn main() {
    println!("{}", Login { user: 7, .. }.tries);
}
