/* Each mistake in B32 source gives one message, at its place, and its fix mends it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "b32/rig.h"
#include "support/fixes.h"

typedef struct
{
  const char *source;
  const char *pattern; /* For "line:column: severity: message". */
  const char *fixed_source;
} Case;

#define END "\n END 0"

static const Case cases[] = {
  /* Mnemonics and labels */
  { " LDAA #1" END, "1:2: error: *LDAA*LDA*", " LDA #1" END },
  { "LDAA #1" END, "1:1: error: *LDAA*LDA*", "LDA #1" END },
  { "Go:\nJMPP Go" END, "2:1: error: *JMPP*JMP*", "Go:\nJMP Go" END },
  { "Go INCAA\n JMP Go" END, "1:4: error: *INCAA*INCA*", "Go INCA\n JMP Go" END },
  { "Go: INCAA" END, "1:5: error: *INCAA*INCA*", "Go: INCA" END },
  { "INCAA" END, "1:1: warning: *nothing refers*INCA*", "INCA" END },
  { "Unwanted" END, "1:1: warning: *misspelt instruction*", "Unwanted:" END },
  { "RTS" END, "1:1: warning: *nothing refers*RET*", "RET" END },
  { "Loop RTS\n JMP Loop" END, "1:6: error: *RET*", "Loop RET\n JMP Loop" END },
  { "Text DB 1\n LDA Text" END, "1:6: error: *CHR*", "Text CHR 1\n LDA Text" END },
  { "Go: NOP\n .end Go", "2:2: error: *END*", "Go: NOP\n END Go" },
  { " *= $2000" END, "1:3: error: *ORG", " ORG $2000" END },
  { "Width EQUU 5\n LDA #Width" END, "1:7: error: *EQU*", "Width EQU 5\n LDA #Width" END },
  { "Loop\n JMP Lop" END, "2:6: error: *Lop*Loop*", "Loop\n JMP Loop" END },
  { "  Loop\n JMP Loop" END, "1:3: error: *needs a colon*", "  Loop:\n JMP Loop" END },
  { "  Loop JMP Loop" END, "1:3: error: *needs a colon*", "  Loop: JMP Loop" END },
  { "Go:\ngo: JMP Go" END, "2:1: error: *go*" },
  { "x: JMP x" END, "1:1: error: *is a register*" },
  { "Größe: JMP Größe" END, "1:1: error: *cannot be a name*" },
  { "my-loop: NOP" END, "1:1: error: “my-loop” cannot be a name*" },
  { "1st: NOP" END, "1:1: error: *cannot be a name*" },
  { "* remark" END, "1:1: error: expected a label or an instruction*" },
  { " EQU 5" END, "1:2: error: EQU needs a name*" },

  /* Operands */
  { " LDA 65" END, "1:6: warning: *address 65*#*", " LDA #65" END },
  { " LDX $A000" END, "1:6: warning: *", " LDX #$A000" END },
  { " CMPA 'A'" END, "1:7: error: CMPA needs “#”*", " CMPA #'A'" END },
  { " SLEEP 10" END, "1:8: error: SLEEP needs “#”*", " SLEEP #10" END },
  { " LDX #A000" END, "1:7: error: *hexadecimal*", " LDX #$A000" END },
  { " LDX A000" END, "1:6: error: *hexadecimal*", " LDX #$A000" END },
  { " LDA #1Fh" END, "1:7: error: “1Fh” is not a number*", " LDA #$1F" END },
  { " LDA #0b101" END, "1:7: error: *did you mean “%101”?", " LDA #%101" END },
  { " LDA #00001111b" END, "1:7: error: *", " LDA #%00001111" END },
  { " LDA #1B" END, "1:7: error: *", " LDA #$1B" END },
  { " LDA #0B1h" END, "1:7: error: *", " LDA #$B1" END },
  { " LDA #FFh" END, "1:7: error: *", " LDA #$FF" END },
  { " LDA #&H41" END, "1:7: error: *", " LDA #$41" END },
  { " LDA #17q" END, "1:7: error: *", " LDA #15" END },
  { " LDA #@17" END, "1:7: error: *", " LDA #15" END },
  { " LDA #65d" END, "1:7: error: “65d” is not a number; numbers look like*" },
  { "Go: LDA #<Go" END, "1:10: error: *", "Go: LDA #Go&$FF" END },
  { "Go: LDA #>Go" END, "1:10: error: *", "Go: LDA #Go>>8" END },
  { " LDA #%12" END, "1:7: error: “%12” is not a number*" },
  { " LDA #1.5" END, "1:7: error: “1.5” is not a whole number" },
  { " LDA" END, "1:2: error: LDA needs an operand: LDA #byte | LDA address*" },
  { " LDA #" END, "1:6: error: a number or a name must follow “#”" },
  { " LDA #1+ ; sum" END, "1:8: error: a number or a name must follow “+”" },
  { " LDA #?" END, "1:7: error: expected a number or a name, not “?”" },
  { " LDA #(1" END, "1:7: error: this bracket is not closed*" },
  { " LDA #B" END, "1:7: error: “B” is a register*" },
  { " LDA B" END, "1:6: error: LDA cannot take “B”*", " TFR B,A" END },
  { " STA X" END, "1:6: error: STA cannot take “X”*", " STA ,X" END },
  { " STA #1" END, "1:6: error: STA cannot take “#1”; expected STA address*" },
  { " STA ,A" END, "1:6: error: STA cannot take*" },
  { " STA D,X" END, "1:6: error: STA cannot take*" },
  { " STA ,X+2" END, "1:6: error: STA cannot take*offset,X" },
  { " STA 1,X+" END, "1:6: error: STA cannot take*" },
  { " ADDA ,X" END, "1:7: error: *expected ADDA #byte | ADDA register" },
  { " ADDA X" END, "1:7: error: A and X differ in width*" },
  { " TFR A" END, "1:6: error: *expected TFR register,register" },
  { " MUL8 X,Y" END, "1:7: error: MUL8 works on A, B, not on X" },
  { " PUSH 1" END, "1:7: error: *expected PUSH register" },

  /* Values */
  { " LDA #300" END, "1:7: error: 300 does not fit in A, which holds 0 to 255" },
  { " LDB #-129" END, "1:7: error: -129 does not fit in B, which holds -128 to 255" },
  { " LDX #$10000" END, "1:7: error: $10000 (65536) does not fit in X, which holds 0 to 65535" },
  { " CHR 1, 256" END, "1:9: error: 256 does not fit in a byte*" },
  { " JMP -32769" END, "1:6: error: -32769 does not fit in a word, which holds -32768 to*" },
  { " CHR 18446744073709551617" END, "1:6: error: *too large*" },
  { " CHR (1<<62)*4" END, "1:6: error: *too large*" },
  { " CHR 1<<64" END, "1:7: error: a shift must be*" },
  { "Bad EQU 1/0\n CHR Bad, Bad" END, "1:10: error: division by zero" },
  { "One EQU Two\nTwo EQU One\n CHR One" END, "2:9: error: *circular*" },
  { "One EQU )\n CHR One" END, "1:9: error: expected a number*" },

  /* Quotes */
  { " LDA #‘A’" END, "1:7: error: *", " LDA #'A'" END },
  { " STR “Hi”" END, "1:6: error: *", " STR \"Hi\"" END },
  { " STR \"Hi”" END, "1:9: error: *", " STR \"Hi\"" END },
  { " LDA #\"A\"" END, "1:7: error: *single quotes*", " LDA #'A'" END },
  { " LDA #'AB'" END, "1:7: error: *exactly one character*" },
  { " WORD \"Hi\"" END, "1:7: error: *with STR" },
  { " STR \"Hi" END, "1:6: error: *no closing quote" },
  { " STR \"\\q\"" END, "1:7: error: “\\q” is not an escape*" },
  { " STR \"€\"" END, "1:7: error: *code page 437" },
  { " STR Hi" END, "1:6: error: *expected STR \"text\"*" },

  /* After the instruction */
  { " INCA count up" END, "1:7: warning: “count up” is ignored*", " INCA ; count up" END },
  { " INCA + 1" END, "1:7: error: the instruction is complete*" },
  { " STA ,X - store it" END, "1:9: error: the instruction is complete*" },
  { " LDA #1,X" END, "1:8: error: the instruction is complete*" },
  { " LDA #1 STA ,X INCX ; all" END, "1:9: error: “STA” begins another*",
    " LDA #1\n STA ,X\n INCX ; all" END },
  { "Go: INCA On: JMP On END Go", "1:10: error: “On” begins another*",
    "Go: INCA\nOn: JMP On\n        END Go" },

  /* The program as a whole */
  { "Text: CHR 1\nGo INCA ; up\n\n", "2:13: error: END is missing*",
    "Text: CHR 1\nGo INCA ; up\n        END Go\n\n" },
  { "Sub: RET\nstart: INCA", "2:12: error: END is missing*",
    "Sub: RET\nstart: INCA\n        END start" },
  { "", "1:1: error: END is missing*", "\n        END $1000" },
  { "Go: END", "1:5: error: END needs the label*", "Go: END Go" },
  { "Go ENDD Go", "1:4: error: *ENDD*END*", "Go END Go" },
  { END "\n INCA\n INCB", "3:2: warning: END ends the source*" },
  { END " INCA", "2:8: warning: END ends the source*" },
  { " INCA\n ORG 0" END, "2:2: error: ORG must come before*" },
  { " ORG Go\nGo:" END, "1:6: error: ORG cannot depend on a later address*" },
  { " RMB Size\nSize EQU *" END, "1:6: error: RMB cannot depend on a later address*" },
  { " RMB -1" END, "1:6: error: RMB takes 0 to 65535*" },
  { " ORG $FFFE\n JMP Go\nGo:" END, "2:2: error: the program passes $FFFF*" },
  { " ORG $9FFF\n INCA" END, "3:2: warning: *overlaps the screen at $A000 to $AF9F*" },
  { " ORG $CF9F" END, "2:2: warning: *overlaps the screen at $C000*" },
};

static const Case classic_cases[] = {
  { " LDA 65" END, "1:6: error: LDA needs “#”*B32+", " LDA #65" END },
  { " LDA" END, "1:2: error: LDA needs an operand: LDA #byte" },
  { " STA" END, "1:2: error: STA needs an operand: STA ,X" },
  { "NOP" END, "1:1: error: “NOP” is a B32+ instruction*" },
  { " LDA ,X" END, "1:2: error: “LDA ,X” is a B32+ instruction*" },
  { " STA $A000" END, "1:2: error: *is a B32+ instruction*" },
  { " ADDA B" END, "1:2: error: *is a B32+ instruction*" },
  { " LDD 5" END, "1:2: error: *is a B32+ instruction*" },
};

static char *
list_diagnostics (const B32Program *program)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < program->diagnostics->len; i++)
    {
      const B32Diagnostic *diagnostic = program->diagnostics->pdata[i];

      g_string_append_printf (text, "%s%u:%u: %s: %s", i > 0 ? "\n" : "",
                              diagnostic->range.line + 1, diagnostic->range.column + 1,
                              diagnostic->severity == B32_SEVERITY_ERROR ? "error" : "warning",
                              diagnostic->message);
    }
  return g_string_free (text, FALSE);
}

static void
check_case (const Case *test, gboolean classic)
{
  g_autoptr (B32Program) program = rig_assemble (test->source, classic);
  g_autoptr (B32Program) fixed_source =
      rig_assemble (test->fixed_source != NULL ? test->fixed_source : END, classic);
  g_autofree char *list = list_diagnostics (program);
  g_autofree char *fixed = NULL;

  if (program->diagnostics->len != 1 || !g_pattern_match_simple (test->pattern, list))
    {
      g_test_fail_printf ("“%s” gave “%s”", test->source, list);
      g_test_message ("%s\n%s", test->source, list);
      return;
    }

  fixed = apply_fix (test->source, program->diagnostics->pdata[0]);
  g_assert_cmpstr (fixed, ==, test->fixed_source);
  g_assert_cmpuint (fixed_source->diagnostics->len, ==, 0);
}

static void
test_single_mistakes (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    check_case (&cases[i], FALSE);
  for (guint i = 0; i < G_N_ELEMENTS (classic_cases); i++)
    check_case (&classic_cases[i], TRUE);
}

/* A label without a colon is only suspect when no instruction follows it. */
static void
test_unused_labels (void)
{
  g_autoptr (B32Program) program = rig_assemble ("spare RMB 2\nIdle INCA\nDB CHR 1" END, FALSE);

  g_assert_cmpuint (program->diagnostics->len, ==, 0);
}

static void
test_code_after_end (void)
{
  static const char *const sources[][2] = {
    { "Go: CALL Sub\n END Go ; done\nSub: RET ; back\n\n",
      "Go: CALL Sub\n HALT ; done\nSub: RET ; back\n        END Go\n\n" },
    { "Go: JMP Halt\n END Go\nHalt: END Go", "Go: JMP Halt\n HALT\nHalt: END Go" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (sources); i++)
    {
      g_autoptr (B32Program) program = rig_assemble (sources[i][0], FALSE);
      g_autofree char *fixed = apply_fix (sources[i][0], program->diagnostics->pdata[0]);
      g_autoptr (Rig) rig = NULL;

      g_assert_cmpstr (fixed, ==, sources[i][1]);
      rig = rig_new (fixed, FALSE);
      g_assert_cmpuint (rig->program->diagnostics->len, ==, 0);
      g_assert_cmpint (rig_run (rig, 10), ==, B32_STOP_HALT);
    }
}

static void
test_all_at_once (void)
{
  g_autoptr (B32Program) program =
      rig_assemble (" LDA #300\n JMP Text\n FROB\n LDA #'A' * it\n END 0\nText: CHR 1", FALSE);
  g_autofree char *list = list_diagnostics (program);

  g_assert_true (g_pattern_match_simple (
      "1:7: error: *\n2:6: error: “Text” comes after END*\n3:2: error: *\n4:13: error: *\n6:1: warning: *",
      list));
}

/* Whatever is typed, the assembler stays inside the text, and so do its fixes. */
static void
test_jumbled_source (void)
{
  static const char *const parts[] = {
    "LDA",   "STA", "TFR", "END", "EQU", "ORG", "RMB", "STR", "CHR", "JMP", "INCA",
    "Go",    "On",  "A",   "X",   "é",   "“",   "’",   "\"",  "'",   "\\",  ":",
    ",",     "#",   "(",   ")",   "*",   "-",   "<<",  "/",   ";",   "$",   "1",
    "65535", " ",   " ",   " ",   " ",   "\n",  "\n",  "\n ",
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (guint i = 0; i < 20000; i++)
    {
      g_autoptr (GString) source = g_string_new (NULL);
      g_autoptr (B32Program) program = NULL;

      for (guint j = g_rand_int (rand) % 24; j > 0; j--)
        g_string_append (source, parts[g_rand_int (rand) % G_N_ELEMENTS (parts)]);

      program = rig_assemble (source->str, i % 4 == 0);
      g_assert_true (program->n_errors > 0 || program->image->len > 0);
      for (guint j = 0; j < program->diagnostics->len; j++)
        {
          const B32Diagnostic *diagnostic = program->diagnostics->pdata[j];
          g_autofree char *fixed = apply_fix (source->str, diagnostic);

          g_assert_true (g_utf8_validate (diagnostic->message, -1, NULL));
          g_assert_true (fixed == NULL || g_utf8_validate (fixed, -1, NULL));
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/b32/diagnostics/single-mistakes", test_single_mistakes);
  g_test_add_func ("/b32/diagnostics/unused-labels", test_unused_labels);
  g_test_add_func ("/b32/diagnostics/code-after-end", test_code_after_end);
  g_test_add_func ("/b32/diagnostics/all-at-once", test_all_at_once);
  g_test_add_func ("/b32/diagnostics/jumbled-source", test_jumbled_source);
  return g_test_run ();
}
