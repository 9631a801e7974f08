//@ spec: rfc3681
//@ run-pass
//@ aux-crate: depot=depot.rs
// The derived impl lives beside the type, so it fills private fields for anyone.
fn main() {
    let vault = depot::Vault::default();
    println!("{} {}", vault.doors, vault.depth());
}
