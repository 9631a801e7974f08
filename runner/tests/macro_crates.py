"""Small crates of macros for the tests, which need no registry."""

from workbench import Workbench

MACRO = "[lib]\nproc-macro = true\n"
DERIVE = 'crate = "named"\npath = "named"\nderive = ["named::Named"]\n'
ATTRIBUTE = 'crate = "named"\npath = "named"\nattributes = ["#[named::mark]"]\n'
CONSTRUCT = 'construct = "{type}::new()"\n'

# It does as the variables say, so that one build serves many tests.
STEERED = r"""
use proc_macro::TokenStream;

fn setting(name: &str) -> String { std::env::var(name).unwrap_or_default() }

fn text_of(item: TokenStream) -> String {
    let text = item.to_string().split_whitespace().collect::<Vec<_>>().join(" ");
    let refused = setting("REFUSES");
    assert!(refused.is_empty() || !text.contains(&refused), "cannot read `{refused}`");
    text
}

#[proc_macro_derive(Named)]
pub fn named(item: TokenStream) -> TokenStream {
    let text = text_of(item);
    let mut words = text.split([' ', '<']).skip_while(|word| !["struct", "enum"].contains(word));
    setting("WRITES").replace("TYPE", words.nth(1).unwrap()).parse().unwrap()
}

#[proc_macro_attribute]
pub fn mark(_: TokenStream, item: TokenStream) -> TokenStream {
    let text = text_of(item);
    let edited = match setting("EDITS").split_once("=>") {
        Some((from, to)) => text.replace(from, to),
        None => text,
    };
    edited.parse().unwrap()
}
"""


def package(bench: Workbench, folder: str, source: str, more: str = "", name: str = "") -> None:
    head = f'[package]\nname = "{name or folder}"\nversion = "0.1.0"\nedition = "2021"\n'
    bench.write(f"{folder}/Cargo.toml", head + more)
    bench.write(f"{folder}/src/lib.rs", source)


def derive_that(body: str) -> str:
    return (
        "use proc_macro::TokenStream as T;\n#[proc_macro_derive(Named)]\n"
        f"pub fn named(input: T) -> T {{ let _text = input.to_string(); {body}; T::new() }}\n"
    )


def macro_entry(bench: Workbench, keys: str = DERIVE, **variables: str) -> str:
    table = "".join(f"{name} = '{value}'\n" for name, value in variables.items())
    bench.write("fieldspec.toml", f"[implementation.own]\n{keys}[implementation.own.env]\n{table}")
    return "--impl=own"


def steered(bench: Workbench, keys: str, **variables: str) -> str:
    if not (bench.folder / "named").exists():
        package(bench, "named", STEERED, MACRO)
    return macro_entry(bench, keys, **variables)


def new_gives(value: str) -> str:
    return f"impl TYPE {{ fn new() -> Self {{ {value} }} }}"
