//@ revisions: gradual stable
//@[gradual] spec: gradual-init
//@[gradual] run-pass
//@[stable] spec: stable
//@[stable] check-fail
// A tuple is built as a struct is.
fn main() {
    let entry: (char, String);
    entry.1 = String::from("kelvin"); //[stable]~ ERROR stable.init.whole
    entry.0 = 'K';
    println!("{entry:?}");
}
