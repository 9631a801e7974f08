//@ spec: stable
//@ check-fail
// Until then it is not.
struct Jar { lid: String, size: u8 }

fn main() {
    let jar = Jar { lid: String::new(), size: 1 };
    drop(jar.lid);
    drop(jar); //~ ERROR stable.move.use-after
}
