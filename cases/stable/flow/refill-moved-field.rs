//@ spec: stable
//@ run-pass
// A field that was moved out may be put back, making the whole usable again.
#[derive(Debug)]
struct Jar { lid: String, size: u8 }

fn main() {
    let mut jar = Jar { lid: "tin".to_string(), size: 1 };
    drop(jar.lid);
    jar.lid = "cork".to_string();
    println!("{jar:?}");
}
