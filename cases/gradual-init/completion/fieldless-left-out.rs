//@ spec: gradual-init
//@ unspecified
// Nor does the text say whether rule 5 asks for a field that holds nothing.
fn main() {
    let p: (u8, ());
    p.0 = 1;
}
