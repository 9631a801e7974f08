//! The macros that need no import. The expander itself implements those marked `builtin`.

#[builtin]
#[unstable]
macro_rules! __by_edition { () => {} }

#[builtin]
macro_rules! cfg { () => {} }

#[builtin]
macro_rules! cfg_select { () => {} }

// The oracle sees neither a file's name nor the environment, so these have a type and no value.
macro_rules! file { () => { $crate::rt::source_file() }; }

macro_rules! option_env { ($name:expr $(,)?) => { $crate::rt::build_variable($crate::concat!($name)) }; }

#[builtin]
macro_rules! column { () => {} }

#[builtin]
macro_rules! compile_error { () => {} }

#[builtin]
macro_rules! concat { () => {} }

#[builtin]
macro_rules! include_str { () => {} }

#[builtin]
macro_rules! format_args { () => {} }

#[builtin]
#[unstable]
macro_rules! format_args_nl { () => {} }

#[builtin]
macro_rules! line { () => {} }

#[builtin]
macro_rules! module_path { () => {} }

#[builtin]
macro_rules! stringify { () => {} }

macro_rules! panic {
    ($($arg:tt)*) => {
        $crate::__by_edition!({ $crate::__panic_2015!($($arg)*) } { $crate::__panic!($($arg)*) })
    };
}

#[unstable]
macro_rules! __panic {
    () => { $crate::rt::panic_message("explicit panic") };
    ("{}", $arg:expr $(,)?) => {{ $crate::rt::panic_display(&$arg); }};
    ($($arg:tt)+) => {{ $crate::rt::panic_format($crate::format_args!($($arg)+)); }};
}

// Before 2021 a lone argument is the payload, not a format.
#[unstable]
macro_rules! __panic_2015 {
    () => {{ $crate::rt::panic_message("explicit panic"); }};
    ($payload:expr $(,)?) => {{ $crate::rt::panic_value($payload); }};
    ($($arg:tt)+) => { $crate::__panic!($($arg)+) };
}

macro_rules! unreachable {
    () => { $crate::rt::panic_message("internal error: entered unreachable code") };
    ($($arg:tt)+) => {
        $crate::__by_edition!(
            { $crate::__unreachable_2015!($($arg)+) }
            { $crate::__explained_panic!("internal error: entered unreachable code", $($arg)+) }
        )
    };
}

#[unstable]
macro_rules! __unreachable_2015 {
    ($message:expr $(,)?) => {{
        $crate::rt::panic_display_after("internal error: entered unreachable code", &$message);
    }};
    ($($arg:tt)+) => {
        $crate::__explained_panic!("internal error: entered unreachable code", $($arg)+)
    };
}

#[unstable]
macro_rules! __explained_panic {
    ($kind:literal, $($arg:tt)+) => {{
        $crate::rt::panic_after($kind, $crate::format_args!($($arg)+));
    }};
}

macro_rules! todo {
    () => { $crate::rt::panic_message("not yet implemented") };
    ($($arg:tt)+) => { $crate::__explained_panic!("not yet implemented", $($arg)+) };
}

macro_rules! unimplemented {
    () => { $crate::rt::panic_message("not implemented") };
    ($($arg:tt)+) => { $crate::__explained_panic!("not implemented", $($arg)+) };
}

macro_rules! assert {
    ($condition:expr $(,)?) => {
        if !$condition {
            $crate::rt::panic_message(
                $crate::concat!("assertion failed: ", $crate::stringify!($condition)))
        }
    };
    ($condition:expr, $($arg:tt)+) => { if !$condition { $crate::panic!($($arg)+) } };
}

macro_rules! assert_eq {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left, right) => if !(*left == *right) {
                $crate::rt::comparison_failed("==", &*left, &*right, $crate::option::Option::None);
            }
        }
    };
    ($left:expr, $right:expr, $($arg:tt)+) => {
        match (&$left, &$right) {
            (left, right) => if !(*left == *right) {
                $crate::rt::comparison_failed(
                    "==", &*left, &*right,
                    $crate::option::Option::Some($crate::format_args!($($arg)+)));
            }
        }
    };
}

macro_rules! assert_ne {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left, right) => if *left == *right {
                $crate::rt::comparison_failed("!=", &*left, &*right, $crate::option::Option::None);
            }
        }
    };
    ($left:expr, $right:expr, $($arg:tt)+) => {
        match (&$left, &$right) {
            (left, right) => if *left == *right {
                $crate::rt::comparison_failed(
                    "!=", &*left, &*right,
                    $crate::option::Option::Some($crate::format_args!($($arg)+)));
            }
        }
    };
}

macro_rules! debug_assert {
    ($($arg:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert!($($arg)*); } };
}

macro_rules! debug_assert_eq {
    ($($arg:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert_eq!($($arg)*); } };
}

macro_rules! debug_assert_ne {
    ($($arg:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert_ne!($($arg)*); } };
}

macro_rules! print {
    ($($arg:tt)*) => {{ $crate::rt::print($crate::format_args!($($arg)*)); }};
}

macro_rules! println {
    () => { $crate::print!("\n") };
    ($($arg:tt)*) => {{ $crate::rt::print($crate::format_args_nl!($($arg)*)); }};
}

macro_rules! eprint {
    ($($arg:tt)*) => {{ $crate::rt::eprint($crate::format_args!($($arg)*)); }};
}

macro_rules! eprintln {
    () => { $crate::eprint!("\n") };
    ($($arg:tt)*) => {{ $crate::rt::eprint($crate::format_args_nl!($($arg)*)); }};
}

macro_rules! dbg {
    () => { $crate::eprintln!() };
    ($value:expr $(,)?) => {
        match $value {
            value => {
                $crate::eprintln!("{:#?}", &value);
                value
            }
        }
    };
    ($($value:expr),+ $(,)?) => { ($($crate::dbg!($value)),+,) };
}

// The statement drops the temporaries of the arguments before the text is used.
macro_rules! format {
    ($($arg:tt)*) => {
        $crate::rt::formatted({
            let text = $crate::fmt::format($crate::format_args!($($arg)*));
            text
        })
    };
}

macro_rules! write {
    ($output:expr, $($arg:tt)*) => { $output.write_fmt($crate::format_args!($($arg)*)) };
}

macro_rules! writeln {
    ($output:expr $(,)?) => { $crate::write!($output, "\n") };
    ($output:expr, $($arg:tt)*) => { $output.write_fmt($crate::format_args_nl!($($arg)*)) };
}

macro_rules! matches {
    ($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
        match $value {
            $pattern $(if $guard)? => true,
            _ => false,
        }
    };
}

macro_rules! vec {
    () => { $crate::vec::Vec::new() };
    ($element:expr; $count:expr) => { $crate::rt::repeated($element, $count) };
    ($($element:expr),+ $(,)?) => { $crate::rt::listed([$($element),+]) };
}

macro_rules! r#try {
    ($result:expr $(,)?) => {
        match $result {
            $crate::result::Result::Ok(value) => value,
            $crate::result::Result::Err(error) => {
                return $crate::result::Result::Err($crate::convert::From::from(error));
            }
        }
    };
}

macro_rules! thread_local {
    () => {};
    ($(#[$meta:meta])* $vis:vis static $name:ident: $t:ty = const $init:block $(; $($rest:tt)*)?) => {
        $crate::thread_local!($(#[$meta])* $vis static $name: $t = { const __VALUE: $t = $init; __VALUE });
        $($crate::thread_local!($($rest)*);)?
    };
    ($(#[$meta:meta])* $vis:vis static $name:ident: $t:ty = $init:expr $(; $($rest:tt)*)?) => {
        $(#[$meta])* $vis const $name: $crate::thread::LocalKey<$t> = {
            fn __initial_value() -> $t { $init }
            static __SLOT: $crate::rt::LocalSlot<$t> = $crate::rt::local_slot();
            fn __slot() -> &'static $crate::rt::LocalSlot<$t> { &__SLOT }
            $crate::rt::local_key(__slot, __initial_value)
        };
        $($crate::thread_local!($($rest)*);)?
    };
}
