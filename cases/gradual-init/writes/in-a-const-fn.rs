//@ spec: gradual-init
//@ run-pass
// The first write of a field drops nothing, so it may stand in a constant context.
const fn pair() -> (String, String) {
    let p: (String, String);
    p.0 = String::new();
    p.1 = String::new();
    p
}
fn main() { println!("{:?}", pair()); }
