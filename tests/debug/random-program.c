/* Random programs that loop, call, read, print, fault and overwrite themselves.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/random-program.h"

#include "debug/driver.h"

#define N_LINES 24

/* Statements are separated by "|". In one, "@" stands for a label and "?" for a small number. */
typedef struct
{
  const char *machine_id;
  const char *before_label;
  const char *after_label;
  const char *statements;
  const char *ending;
} Grammar;

static const Grammar grammars[] = {
  { "b32", "", ":\n",
    "INCA|INCB|INCX|DECY|ADDA #?|RND A|LDA #?|LDA $FFFF|LDB $FFFF|STA $FFFE|STA ?|STB $A00?|"
    "STD $C00?|STX ?|STA ,X+|STB @+1|CMPA #?|JNE #@|JLT #@|CALL Sub|CALL Sub|PUSH A\n POP B|"
    "SLEEP #0|DIV8 A,B|JEQ #Last",
    " JMP #L0\nSub:\n INCY\n STY 4\n RET\nLast:\n END L0\n" },
  { "v4004", "", ": ",
    "add rA #?|sub rB #?|xor rC rA|lda #?|ldb _v|sta _v|stb &?|stc &1?|tin _v|tin &?|tout rA|"
    "tout _v|cmp rA rB|jmz @|jmn @|call Sub|call Sub|push rA\n pop rB|div rC rB|jmo Last",
    " jmp L0\nSub: add rD #1\n ret\nLast: end\n_v:\n" },
  { "reg16", "label ", "\n",
    "ldc 1 ?|ldc 2 ?|add 1 2|sub 3 1|mul 2 3|mod 3 2|stm 1 ?|ldm 2 ?|sti 1 4|inn 1|inn 2|outn 1|"
    "outs 0 text|line|sklt 1 2|skne 1 3\n jump 0 @|call 0 Sub|call 0 Sub|push 1\n pop 2|"
    "skne 1 2\n halt 0 ?",
    " jump 0 L0\n jump 0 L0\nlabel Sub\n add 5 1\n ret\n"
    "string text The quick brown fox jumps over the lazy dog, and then does it all again.\n" },
};

static void
append_statement (GString *source, const char *statement, GRand *rand)
{
  g_string_append_c (source, ' ');
  for (const char *c = statement; *c != '\0'; c++)
    {
      if (*c == '@')
        g_string_append_printf (source, "L%d", g_rand_int_range (rand, 0, N_LINES));
      else if (*c == '?')
        g_string_append_printf (source, "%d", g_rand_int_range (rand, 0, 10));
      else
        g_string_append_c (source, *c);
    }
  g_string_append_c (source, '\n');
}

static const Grammar *
find_grammar (const B32Machine *machine)
{
  for (gsize i = 0; i < G_N_ELEMENTS (grammars); i++)
    if (g_str_equal (grammars[i].machine_id, machine->id))
      return &grammars[i];
  g_error ("%s needs a row in the table of grammars", machine->id);
}

B32Program *
random_program_new (const B32Machine *machine, GRand *rand)
{
  const Grammar *grammar = find_grammar (machine);
  g_auto (GStrv) statements = g_strsplit (grammar->statements, "|", -1);
  g_autoptr (GString) source = g_string_new (NULL);
  int n_statements = (int) g_strv_length (statements);

  for (int i = 0; i < N_LINES; i++)
    {
      g_string_append_printf (source, "%sL%d%s", grammar->before_label, i, grammar->after_label);
      append_statement (source, statements[g_rand_int_range (rand, 0, n_statements)], rand);
    }
  g_string_append (source, grammar->ending);
  return assemble_for (machine->id, source->str);
}

const char *
random_input (GRand *rand)
{
  static const char *const inputs[] = {
    "7\n", "-3 12 5\n", "oops\n", "no 4\n", "\n", "1 2 3 4 5 6 7 8 9 1 2 3 4 5 6 7 8 9\n",
  };

  return inputs[g_rand_int_range (rand, 0, G_N_ELEMENTS (inputs))];
}
