/* Statements from other assembly languages: the message names the machine's own, and the fix
 * writes it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "core/machine-list.h"
#include "support/fixes.h"

typedef struct
{
  const char *line;
  const char *fixed; /* NULL if no fix may be offered. */
  const char *named; /* What the message must hold; NULL for the fixed line's mnemonic. */
} Case;

/* clang-format off */
static const Case b32_cases[] = {
  /* 6502 */
  { "JSR Start", "CALL Start" }, { "RTS", "RET" }, { "BRK", "HALT" },
  { "BEQ Start", "JEQ Start", "tests the last comparison" }, { "BNE Start", "JNE Start" },
  { "BCS Start", "JCS Start", "only rotations" }, { "BVC Start", "JOC Start" },
  { "INX", "INCX" }, { "DEY", "DECY" }, { "PHA", "PUSH A" }, { "PLA", "POP A" },
  { "CMP #'q'", "CMPA #'q'" }, { "CPX #Total", "CMPX #Total" }, { "EOR #$FF", "XORA #$FF" },
  { "ASL", "LSFT A" }, { "LSR A", "RSFT A" }, { "ROL", "ROLA" }, { "AND #%1", "ANDA #%1" },
  { ".byte 3", "CHR 3" }, { ".word Start", "WORD Start" }, { ".res 2", "RMB 2" },
  { ".asciiz \"a;b\"", "STR \"a;b\",0" }, { "Width = 80", "Width EQU 80", "EQU" },
  { "Width .equ 80", "Width EQU 80", "EQU" },
  { "ADC #1", NULL, "ADDA" }, { "SBC #1", NULL, "SUBA" }, { "TAX", NULL, "TFR" },
  { "CMP $20", NULL, "CMPA" }, { "INC Total", NULL, "INCA" }, { "STZ Total", NULL, "STA" },
  { "SEC", NULL, "nothing like it" }, { "BMI Start", NULL, "nothing like it" },

  /* 6800 and 6809 */
  { "BRA Start", "JMP Start" }, { "LBSR Start", "CALL Start" }, { "BHI Start", "JGT Start" },
  { "BLS Start", "JLE Start" }, { "LDAB 4,X", "LDB 4,X" }, { "STAA ,X+", "STA ,X+" },
  { "LDAA Total", "LDA Total" }, { "CLRB", "LDB #0" }, { "TSTA", "CMPA #0" }, { "COMB", "NOT B" },
  { "NEGA", "NEG A" }, { "ASLB", "LSFT B" }, { "TAB", "TFR A,B" }, { "ABA", "ADDA B" },
  { "PSHS X", "PUSH X" }, { "FCB 1,2", "CHR 1,2" }, { "FCC \"Hi\"", "STR \"Hi\"" },
  { "FDB $1234", "WORD $1234" }, { "PSHS A,B", NULL, "PUSH" }, { "ASRA", NULL, "nothing like it" },
  { "LEAX 1,X", NULL, "LDX" }, { "LDA [,X]", NULL, "LDA ,X" },

  /* x86 */
  { "MOV A,5", "LDA #5" }, { "mov al, 41h", "LDA #$41" }, { "MOV X,Y", "TFR Y,X" },
  { "MOV [X],A", "STA ,X" }, { "MOV B,[Y+2]", "LDB 2,Y" }, { "MOV [Total],D", "STD Total" },
  { "LDA [X]", "LDA ,X" }, { "STB [Y-1]", "STB -1,Y" }, { "LDA [Total+X]", "LDA Total,X" },
  { "LDA [Total]", "LDA Total" }, { "LEA X,Total", "LDX #Total" },
  { "JZ Start", "JEQ Start" }, { "JAE Start", "JGE Start" }, { "JB Start", "JLT Start" },
  { "ADD #1", "ADDA #1", "another register" }, { "ADD X,2", "ADDX #2" }, { "SUB A,B", "SUBA B" },
  { "CMP B,-1", "CMPB #-1" }, { "INC X", "INCX" }, { "SHL A,1", "LSFT A" }, { "HLT", "HALT" },
  { "MUL A,B", "MUL8 A,B" }, { "DB 1,2", "CHR 1,2" }, { "DB 'Hi, you',0Dh", "CHR \"Hi, you\",$0D" },
  { "RESB 4", "RMB 4" }, { "JMP $", "JMP *", "*" }, { "DS 2,0", NULL, "RMB" },
  { "STR 'Hi; you',0", "STR \"Hi; you\",0", "double quotes" },
  { "MOV AX,5", NULL, "LDA" }, { "MOV A,Total", NULL, "LDA" },
  { "MOV A,X", NULL, "TFR" }, { "SHL A,2", NULL, "LSFT" }, { "DB 4 DUP(0)", NULL, "CHR" },
  { "INT 21h", NULL, "nothing like it" }, { "LOOP Start", NULL, "JNE" }, { "DIV B", NULL, "DIV8" },

  /* 8085 */
  { "MVI B,0FFH", "LDB #$FF" }, { "ADI 5", "ADDA #5" }, { "CPI 10", "CMPA #10" },
  { "XRA A", "XORA A" }, { "INR B", "INCB" }, { "DCR A", "DECA" }, { "CMA", "NOT A" },
  { "RAL", "ROLA" }, { "JNZ Start", "JNE Start" }, { "DS 3", "RMB 3" },
  { "INX H", NULL, "INCX" }, { "MOV A,M", NULL, "LDA" }, { "LDAX B", NULL, "LDA" },
  { "STAX D", NULL, "STA" }, { "RLC", NULL, "nothing like it" },

  /* Z80 */
  { "LD A,5", "LDA #5" }, { "LD IX,Total", "LDX #Total" }, { "LD A,(IX+3)", "LDA 3,X" },
  { "LD (Total),A", "STA Total" }, { "LDA (X)", "LDA ,X" }, { "JP Start", "JMP Start" },
  { "JR NZ,Start", "JNE Start" }, { "CP 'a'", "CMPA #'a'" }, { "SRL B", "RSFT B" },
  { "DEFB 1", "CHR 1" }, { "JP (HL)", NULL, "JMP" }, { "JP PE,Start", NULL, "nothing like it" },
  { "LD A,(HL)", NULL, "LDA" }, { "LDA (HL)", NULL, "registers are" }, { "DJNZ Start", NULL, "JNE" },

  /* Labels before them, and labels that spell mnemonics. */
  { "Text: DB \"a\",0", "Text: CHR \"a\",0", "CHR" }, { "JSR Stop", "CALL Stop" },
  { "JSR Sleep", "CALL Sleep" }, { "BRA Start ; up", "JMP Start ; up" },

  /* Typing mistakes are mended, but a near word is not taken for one. */
  { "JPM Start", "JMP Start" }, { "CAL Start", "CALL Start" }, { "HLAT", "HALT" },
  { "SLEPP #1", "SLEEP #1" }, { "NOR A", NULL, "NOT, NOP" }, { "LDC #1", NULL, "LDA, LDB" },
  { "CALLZ Start", NULL, "CALL" }, { "JGR Start", NULL, "JGT, JGE" }, { "FRA Start", NULL, "B32" },
  { "FROB Start", NULL, "“FROB”" }, { "NAND #1", NULL, "B32" },
  { NULL },
};

static const Case v4004_cases[] = {
  { "jsr start", "call start" }, { "jsr add", "call add" }, { "rts", "ret" }, { "hlt", "end" },
  { "jz start", "jmz start" }, { "bmi start", "jmn start" }, { "bra &10", "jmp &10" },
  { "mov ax, 10", "lda #A" }, { "mov rB #10", "ldb #10" }, { "mov rA rB", "cpy rA rB" },
  { "mov [_total], cx", "stc _total" }, { "ld d,(_total)", "ldd _total" },
  { "mvi a,';' ; x", "lda #3B ; x" }, { "tfr a,b", "cpy rB rA" }, { "inc rC", "add rC #1" },
  { "deca", "sub rA #1" }, { "eora #FF", "xor rA #FF" }, { "shl rD", "lsh rD" },
  { "pha", "push rA" }, { "lda [_total]", "lda _total", "_total" }, { "jpm start", "jmp start" },
  { "jnz start", NULL, "jmz" }, { "jne start", NULL, "jmz" }, { "ldx #1", NULL, "lda" },
  { "out 1", NULL, "tout" }, { "db 1", NULL, "_name:" }, { "adc rA #1", NULL, "add" },
  { "nand rA rB", NULL, "V4004" }, { "xnor rA rB", NULL, "xor" }, { "mod rA rB", NULL, "V4004" },
  { NULL },
};

static const Case reg16_cases[] = {
  { "jmp start", "jump start" }, { "jsr start // go", "call start // go" }, { "rts", "ret" },
  { "hlt", "halt" }, { "end", "halt" }, { "mov r1, 0x10", "ldc 1 16" },
  { "mov r1, [total]", "ldm 1 total" }, { "mov [r2], r1", "sti 1 2" }, { "st r3, total", "stm 3 total" },
  { "ldm 1 [total]", "ldm 1 total", "total" }, { "jupm start", "jump start" },
  { "inc 1", NULL, "add" }, { "in 1", NULL, "inn" }, { "out 1", NULL, "outn, outs" },
  { "lda #1", NULL, "ldc" }, { "jeq start", NULL, "skne, jump" }, { "mov 1 2", NULL, "ldc" },
  { "and 1 2", NULL, "nothing like it" }, { "dw 5", NULL, "data" }, { "outc 1", NULL, "outn, outs" },
  { NULL },
};
/* clang-format on */

typedef struct
{
  const char *machine;
  const char *before; /* The correct program around each case. */
  const char *after;
  const Case *cases;
} Table;

static const Table tables[] = {
  { "b32", "Start:\n", "\nStop:\nSleep: HALT\nTotal: WORD 0\n END Start\n", b32_cases },
  { "v4004", "start:\n", "\nadd: end\n_total:\n", v4004_cases },
  { "reg16", "label start\n", "\n halt\ndata total\n", reg16_cases },
};

static void
check_case (const Table *table, const Case *test, const char *indent)
{
  const B32Machine *machine = b32_machine_find (table->machine);
  g_autofree char *source = g_strconcat (table->before, indent, test->line, table->after, NULL);
  g_autoptr (B32Program) program = b32_assemble (machine, source, NULL);
  g_autofree char *named = test->named != NULL
                               ? g_strdup (test->named)
                               : g_strndup (test->fixed, strcspn (test->fixed, " "));
  g_autofree char *expected = NULL;
  g_autofree char *fixed = NULL;
  const B32Diagnostic *diagnostic;

  g_test_message ("%s%s", indent, test->line);
  g_assert_cmpuint (program->diagnostics->len, ==, 1);
  diagnostic = program->diagnostics->pdata[0];
  fixed = apply_fix (source, diagnostic);
  if (test->fixed != NULL)
    expected = g_strconcat (table->before, indent, test->fixed, table->after, NULL);

  if (strstr (diagnostic->message, named) == NULL || g_strcmp0 (fixed, expected) != 0)
    {
      g_test_message ("“%s” gave “%s”", test->line, diagnostic->message);
      g_test_fail ();
    }
  else if (fixed != NULL)
    {
      g_autoptr (B32Program) fixed_program = b32_assemble (machine, fixed, NULL);

      g_assert_cmpuint (fixed_program->diagnostics->len, ==, 0);
    }
}

static void
test_table (gconstpointer data)
{
  const Table *table = data;

  for (const Case *test = table->cases; test->line != NULL; test++)
    {
      check_case (table, test, "    ");
      /* In B32's first column, a word without a fix and without an operand is a label. */
      if (test->fixed != NULL)
        check_case (table, test, "");
    }
}

/* Whatever the operands, a fix leads to a mnemonic of the machine, and to valid text. */
static void
test_random_operands (void)
{
  static const char *const words[] = {
    "MOV", "LD",   "ADD", "CMP", "INC",  "ROL",  "JR",  "JSR",
    "DB",  "STAA", "LDA", "SHL", "PSHS", "CLRB", "TFR", ".byte"
  };
  static const char *const parts[] = { "A", "X",  "r1", "rB", "HL", "5", "#",  "$",
                                       "&", "Go", ",",  ",",  " ",  "[", "]",  "(",
                                       ")", "+",  "-",  "'",  "\"", "é", "\\", ";" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);
  guint n_fixes = 0;

  for (guint i = 0; i < 30000; i++)
    {
      const B32Machine *machine = b32_machine_find (tables[i % G_N_ELEMENTS (tables)].machine);
      g_autoptr (GString) source = g_string_new (" ");
      g_autoptr (B32Program) program = NULL;
      g_autoptr (B32Program) fixed_program = NULL;
      g_autofree char *fixed = NULL;
      const B32Diagnostic *first;

      g_string_append_printf (source, "%s ", words[g_rand_int (rand) % G_N_ELEMENTS (words)]);
      for (guint j = g_rand_int (rand) % 7; j > 0; j--)
        g_string_append (source, parts[g_rand_int (rand) % G_N_ELEMENTS (parts)]);

      program = b32_assemble (machine, source->str, NULL);
      first = program->diagnostics->len > 0 ? program->diagnostics->pdata[0] : NULL;
      if (first == NULL || strstr (first->message, "writes this as") == NULL)
        continue;

      fixed = apply_fix (source->str, first);
      g_assert_true (g_utf8_validate (fixed, -1, NULL));
      fixed_program = b32_assemble (machine, fixed, &(B32Options){ .collect_tokens = TRUE });
      g_assert_nonnull (
          b32_program_find_token (fixed_program, B32_MAIN_SOURCE, 0, first->range.column));
      n_fixes++;
    }
  g_assert_cmpuint (n_fixes, >, 1000);
}

/* The foreign words are advice only: each is still free to be a name. */
static void
test_words_stay_names (void)
{
  g_autoptr (B32Program) program = b32_assemble (
      b32_machine_find ("b32"),
      "JSR JMP DB\nDB\nRTS: LDA #HL\nHL EQU FFh\nFFh EQU 7\nMOV CALL RTS\n JMP MOV\n END JSR\n",
      NULL);
  const guint8 bytes[] = { 0x0A, 0x03, 0x10, 0x01, 0x07, 0x2A, 0x03, 0x10, 0x0A, 0x05, 0x10, 0x04 };

  g_assert_cmpuint (program->diagnostics->len, ==, 0);
  g_assert_cmpmem (program->image->data, program->image->len, bytes, sizeof bytes);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (tables); i++)
    {
      g_autofree char *path = g_strconcat ("/advice/", tables[i].machine, NULL);

      g_test_add_data_func (path, &tables[i], test_table);
    }
  g_test_add_func ("/advice/random-operands", test_random_operands);
  g_test_add_func ("/advice/words-stay-names", test_words_stay_names);

  return g_test_run ();
}
