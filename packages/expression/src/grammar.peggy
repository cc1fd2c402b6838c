// The syntax of expressions. syntax.ts has the types of the nodes. A rule that ends in error() is a usual mistake.
{
  const node = (kind, parts) => ({ kind, ...parts, start: range().start, end: range().end });
  const fail = (message, start = range().start) => error(message, { start: { offset: start }, end: { offset: start + 1 } });
  const fold = (first, steps) =>
    steps.reduce((left, [kind, right]) => ({ kind, left, right, start: left.start, end: right.end }), first);
}

Expression = _ @Sum _ End

End
  = !.
  / ")" { fail("This bracket closes nothing."); }
  / . { fail('Expected "+", "*" or "/" here, or the end.'); }

Sum
  = terms:Product|1.., _ "+" _| (_ Minus)? { return terms.length > 1 ? node("sum", { terms }) : terms[0]; }

Product = first:Factor steps:(_ @[*/] _ @Factor)* { return fold(first, steps); }

Factor
  = value:Number !Letter { return node("number", { value }); }
  / "(" _ @Sum _ Close
  / kind:Extreme "(" _ terms:Sum|1.., _ "," _| _ Close { return node(kind, { terms }); }
  / name:Name given:(_ "(" _ @Argument|.., _ "," _| _ Close)? { return node("call", { name, given: given ?? [] }); }
  / Minus
  / "" { fail("Expected a metric or a number here, such as euclidean(x, y)."); }

Extreme = kind:$("max"i / "min"i) _ &"(" { return kind.toLowerCase(); }

Minus = [-−] { fail("Nothing can be subtracted or negative, since a distance must not fall as its parts rise."); }

Close
  = ")"
  / !. { fail('A bracket is not closed: expected ")" here.'); }
  / . { fail('Expected "," or ")" here. Put a name that has spaces or signs in quotes.'); }

Argument
  = name:Column _ "=" _ value:Value { return node("option", { name, value }); }
  / first:Column _ (".." / ":") _ last:Column? !(_ "(") { return node("range", { first, last }); }
  / @Column !(_ [(*/+])
  / !(")" / !.) inner:Sum { return node("nested", { inner }); }

Name
  = text:$(Letter (Letter / [.:@-])*) { return node("name", { text }); }
  / Quoted

Column
  = text:$((Letter / [#$%@]) (Letter / [#$%@-] / "." !".")*) { return node("name", { text }); }
  / Quoted

Quoted
  = mark:["'`] text:(char:. &{ return char !== mark; } { return char; } / pair:$(. .) &{ return pair === mark + mark; } { return mark; })* closed:.? {
      if (closed === null) fail("This quote is not closed.");
      return node("name", { text: text.join(""), isQuoted: true });
    }

Value
  = "[" _ @Scalar|.., _ "," _| _ ("]" / "" { fail('Expected "," or "]" here.'); })
  / Scalar
  / "" { fail("Expected the option's value here. Put text that has spaces or signs in quotes."); }

Scalar
  = sign:"-"? value:Number !Letter { return sign ? -value : value; }
  / name:Quoted { return name.text; }
  / word:$(Letter / [.:-])+ { return ["true", "false", "null"].includes(word) ? JSON.parse(word) : word; }

Number = digits:$(([0-9]+ ("." [0-9]*)? / "." [0-9]+) ("e"i [+-]? [0-9]+)?) { return Number(digits); }

// All that is beyond ASCII counts as a letter, but for the signs that a word processor puts in place of ours.
Letter = [A-Za-z0-9_] / ![\u00a0×÷−‘’“”] [\u0080-\uffff]

_ = [ \t\r\n\u00a0]*
