//! Defining a builder method together with its [`Step`], so that its result type is written once.

/// What is this type after the method `Method`, called with the generic arguments `Written`?
///
/// `declare!` computes a chain's types from its text with this. It has a step on the whole parser for
/// small chains, and a much cheaper one on the last parameter alone: there `()`
/// stands before a call that adds one, and `Written` is paired with the command's table. A step
/// checks only what it needs. The call itself is compiled as well, and gives the errors.
pub trait Step<Method, Written: ?Sized> {
    /// The method's result type.
    type Next;
}

/// The answer of `Step`.
pub type Then<Parser, Method, Written = ()> = <Parser as Step<Method, Written>>::Next;

/// Makes an `impl` block of `const fn`s, and for each a type of the same name with its step.
///
/// `as` gives the generic arguments that a caller writes; for a method that takes a chain, the type of
/// that. `where` has the bounds that the result type needs, and `checks` the others.
macro_rules! calls {
    ($(#[$section:meta])* impl $generics:tt $parser:ty { $(
        $(#[$doc:meta])*
        fn $name:ident $own:tt $arguments:tt as $written:ty => $next:ty
        where $needs:tt checks $checks:tt $body:block
    )* }) => {
        calls!(@impl [$(#[$section])*] $generics $parser {
            $(calls!(@method [$(#[$doc])*] $name $own $arguments $needs $checks $next $body);)*
        });
        $(calls!(@step $generics $own $needs $name $parser, $written, $next);)*
    };
    (@impl [$($section:tt)*] [$($generics:tt)*] $parser:ty { $($methods:tt)* }) => {
        $($section)*
        impl<$($generics)*> $parser { $($methods)* }
    };
    (@method [$($doc:tt)*] $name:ident [$($own:tt)*] $arguments:tt [$($needs:tt)*] [$($checks:tt)*] $next:ty $body:block) => {
        $($doc)*
        #[inline]
        pub const fn $name<$($own)*> $arguments -> $next where $($checks)* $($needs)* $body
    };
    (@step [$($generics:tt)*] [$($own:tt)*] [$($needs:tt)*] $name:ident $parser:ty, $written:ty, $next:ty) => {
        #[doc(hidden)]
        #[allow(non_camel_case_types, reason = "the macro finds a step by its method's name")]
        pub enum $name {}

        calls!(@another [$($generics)*] [$($own)*] [$($needs)*] $name $parser, $written, $next);
    };
    (@another [$($generics:tt)*] [$($own:tt)*] [$($needs:tt)*] $name:ident $parser:ty, $written:ty, $next:ty) => {
        impl<$($generics)*, $($own)*> $crate::declare::calls::Step<$name, $written> for $parser where $($needs)* {
            type Next = $next;
        }
    };
}
pub(crate) use calls;

/// [`calls!`], for methods that change the last parameter. Each gives that parameter, the table and
/// the pending keys; `where` has the bounds that the first needs, and `also` those of the others.
macro_rules! on_last {
    ($(#[$section:meta])* { $(
        $(#[$doc:meta])*
        fn $name:ident [$($own:tt)*] $arguments:tt as $written:ty => $param:ty, $map:ty, $pending:ty
        where [$($needs:tt)*] also [$($also:tt)*] checks $checks:tt $body:block
    )* }) => {
        $crate::declare::calls::calls! {
            $(#[$section])*
            impl[Head: Copy, Map, Done: Copy, S, L, Role, Form, Settings: Copy, Pending]
                Parser<Head, Map, Done, Param<S, L, Role, Form, Settings>, Pending>
            {$(
                $(#[$doc])*
                fn $name [$($own)*] $arguments as $written => Parser<Head, $map, Done, $param, $pending>
                where [$($needs)* $($also)*] checks $checks $body
            )*}
        }

        $(impl<Map, S, L, Role, Form, Settings, $($own)*> $crate::declare::calls::Step<$name, (Map, $written)>
            for Param<S, L, Role, Form, Settings>
        where
            $($needs)*
        {
            type Next = $param;
        })*
    };
}
pub(crate) use on_last;

/// [`on_last!`], for methods that add an element after the last.
macro_rules! adds {
    ($(#[$section:meta])* impl $generics:tt for $head:ty { $(
        $(#[$doc:meta])*
        fn $name:ident $own:tt $arguments:tt as $written:ty => $param:ty, $map:ty, $pending:ty
        where [$($needs:tt)*] checks [$($checks:tt)*] $body:block
    )* }) => {
        calls!(@impl [$(#[$section])*] $generics Parser<$head, Map, Done, Last, Pending> {$(
            calls!(@method [$(#[$doc])*] $name $own $arguments [$($needs)*] [$($checks)*] Parser<$head, $map, Link<Done, Last>, $param, $pending> $body);
        )*});
        $(
            calls!(@step [Map] $own [$($needs)*] $name (), (Map, $written), $param);
            calls!(@another $generics $own [$($needs)* $($checks)*] $name Parser<$head, Map, Done, Last, Pending>,
                $written, Parser<$head, $map, Link<Done, Last>, $param, $pending>);
        )*
    };
}
pub(crate) use adds;

/// Modifiers that add a value to the last parameter's settings, if its role and form have the trait.
///
/// `Fit` is always `(Role, Form)`, but inferred. Were it written out, a modifier that does not fit
/// would be reported as a missing method, or at the start of the chain.
macro_rules! modifiers {
    ($(#[$section:meta])* { $(
        $(#[$doc:meta])*
        fn $name:ident($($argument:ident: $type:ty),*): $fit:ident => $modifier:ty = $value:expr;
    )* }) => {
        $crate::declare::calls::on_last! { $(#[$section])* { $(
            $(#[$doc])*
            fn $name[Fit: $fit](self $(, $argument: $type)*) as ()
                => Param<S, L, Role, Fit::Form, Link<Settings, $modifier>>, Map, Pending
            where [(Role, Form): $crate::ty::Is<This = Fit>,] also [] checks [] {
                $crate::declare::modified!(self, $value)
            }
        )* } }
    };
}
pub(crate) use modifiers;
