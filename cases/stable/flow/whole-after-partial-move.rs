//@ spec: stable
//@ check-fail
// A struct cannot be used whole while one of its fields has been moved out.
struct Jar { lid: String, size: u8 }

fn main() {
    let jar = Jar { lid: String::new(), size: 1 };
    drop(jar.lid);
    drop(jar); //~ ERROR stable.move.use-after
}
