//@ revisions: gradual stable
//@[gradual] spec: gradual-init
//@[gradual] run-pass
//@[stable] spec: stable
//@[stable] check-fail
// A tuple may be built field by field, as a struct may.
fn main() {
    let entry: (char, String);
    entry.1 = String::from("kelvin"); //[stable]~ ERROR stable.init.whole
    entry.0 = 'K';
    println!("{entry:?}");
}
