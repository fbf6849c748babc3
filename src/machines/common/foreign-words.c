/* The vocabulary of other assembly languages.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/common/foreign-words.h"

#include "core/name-table.h"

#include <string.h>

#define MAX_WORD_LENGTH 12

typedef struct
{
  const char *words; /* With blanks between. A final * stands for a register, A, B, D, X or Y. */
  B32ForeignWord meaning;
} Row;

#define ROW(words, intent, bare, ...)                                                              \
  {                                                                                                \
    words, { B32_INTENT_##intent, B32_BARE_IS_##bare, __VA_ARGS__ }                                \
  }

/* clang-format off */
static const Row rows[] = {
  ROW ("MOV MOVE LOAD", MOVE, UNCLEAR),
  ROW ("LD MVI LXI LEA", MOVE, VALUE),
  ROW ("LD*", MOVE, ADDRESS),
  ROW ("LDAA", MOVE, ADDRESS, "A"),
  ROW ("LDAB", MOVE, ADDRESS, "B"),
  ROW ("CLR CLR*", MOVE, ADDRESS, NULL, "#0"),
  ROW ("TAB", MOVE, ADDRESS, "B", "A"),
  ROW ("TBA", MOVE, ADDRESS, "A", "B"),
  ROW ("TAX", MOVE, ADDRESS, "X", "A"),
  ROW ("TAY", MOVE, ADDRESS, "Y", "A"),
  ROW ("TXA", MOVE, ADDRESS, "A", "X"),
  ROW ("TYA", MOVE, ADDRESS, "A", "Y"),
  /* These go through registers that no machine here has, so they get no fix. */
  ROW ("LDAX LHLD LDS LDU LEAX LEAY LEAS LEAU MOVZX MOVSX LODSB LODSW", MOVE, ADDRESS, "SP", "SP"),
  ROW ("STAX SHLD STS STU STZ STOSB STOSW", STORE, ADDRESS, "SP", "SP"),
  ROW ("ST STORE ST*", STORE, ADDRESS),
  ROW ("STAA", STORE, ADDRESS, "A"),
  ROW ("STAB", STORE, ADDRESS, "B"),
  ROW ("TFR", TRANSFER, ADDRESS),
  ROW ("PSH PSHS PH* PSH* PUSH*", PUSH, ADDRESS),
  ROW ("PUL PULS PULL PL* PUL* POP*", POP, ADDRESS),

  ROW ("ADD", ADD, UNCLEAR),
  ROW ("ADD*", ADD, ADDRESS),
  ROW ("ADI", ADD, VALUE, "A"),
  ROW ("ABA", ADD, ADDRESS, "A", "B"),
  ROW ("ABX", ADD, ADDRESS, "X", "B"),
  ROW ("DAD", ADD, ADDRESS, "HL"),
  ROW ("SUB", SUBTRACT, UNCLEAR),
  ROW ("SUB*", SUBTRACT, ADDRESS),
  ROW ("SUI", SUBTRACT, VALUE, "A"),
  ROW ("SBA", SUBTRACT, ADDRESS, "A", "B"),
  ROW ("AND", AND, UNCLEAR),
  ROW ("AND*", AND, ADDRESS),
  ROW ("ANA ANI", AND, VALUE, "A"),
  ROW ("OR", OR, UNCLEAR),
  ROW ("OR*", OR, ADDRESS),
  ROW ("ORAA", OR, ADDRESS, "A"),
  ROW ("ORAB", OR, ADDRESS, "B"),
  ROW ("ORI", OR, VALUE, "A"),
  ROW ("XOR", XOR, UNCLEAR),
  ROW ("EOR EOR* XOR*", XOR, ADDRESS),
  ROW ("XRA XRI", XOR, VALUE, "A"),
  ROW ("CMP", COMPARE, UNCLEAR),
  ROW ("CMP* CP*", COMPARE, ADDRESS),
  ROW ("CP CPI", COMPARE, VALUE, "A"),
  ROW ("CBA", COMPARE, ADDRESS, "A", "B"),
  ROW ("TST TST*", COMPARE, ADDRESS, NULL, "#0"),
  ROW ("INC INR INC* IN*", INCREMENT, ADDRESS),
  ROW ("DEC DCR DCX DEC* DE*", DECREMENT, ADDRESS),
  ROW ("ASL LSL SHL SAL SLA ASL* LSL*", SHIFT_LEFT, VALUE),
  ROW ("LSR SHR SRL LSR*", SHIFT_RIGHT, VALUE),
  ROW ("ROL RCL RL ROL*", ROTATE_LEFT, VALUE),
  ROW ("RAL RLA", ROTATE_LEFT, VALUE, "A"),
  ROW ("ROR RCR RR ROR*", ROTATE_RIGHT, VALUE),
  ROW ("RAR RRA", ROTATE_RIGHT, VALUE, "A"),
  ROW ("ADC ACI ADC*", ADD_WITH_CARRY, ADDRESS),
  ROW ("SBC SBB SBI SBC*", SUBTRACT_WITH_CARRY, ADDRESS),
  ROW ("MUL IMUL MULT", MULTIPLY, UNCLEAR),
  ROW ("DIV IDIV", DIVIDE, UNCLEAR),
  ROW ("COM COM* NOT*", NOT, ADDRESS),
  ROW ("CMA CPL", NOT, ADDRESS, "A"),
  ROW ("NEG NEG*", NEGATE, ADDRESS),

  ROW ("JSR BSR LBSR GOSUB", CALL, ADDRESS),
  ROW ("JMP JP JR BRA LBRA JUMP GOTO", JUMP, ADDRESS),
  ROW ("JZ JE JEQ BEQ LBEQ", JUMP_IF_EQUAL, ADDRESS),
  ROW ("JNZ JNE BNE LBNE", JUMP_IF_NOT_EQUAL, ADDRESS),
  ROW ("JA JG JNBE JNLE JGT BGT BHI LBGT LBHI", JUMP_IF_GREATER, ADDRESS),
  ROW ("JAE JNB JNL JGE BGE BHS LBGE LBHS", JUMP_IF_GREATER_OR_EQUAL, ADDRESS),
  ROW ("JB JL JNAE JNGE JLT BLT BLO LBLT LBLO", JUMP_IF_LESS, ADDRESS),
  ROW ("JBE JNA JNG JLE BLE BLS LBLE LBLS", JUMP_IF_LESS_OR_EQUAL, ADDRESS),
  ROW ("JM JS BMI LBMI", JUMP_IF_NEGATIVE, ADDRESS),
  ROW ("JC JCS BCS LBCS", JUMP_IF_CARRY, ADDRESS),
  ROW ("JNC JCC BCC LBCC", JUMP_IF_NO_CARRY, ADDRESS),
  ROW ("JO JOS BVS LBVS", JUMP_IF_OVERFLOW, ADDRESS),
  ROW ("JNO JOC BVC LBVC", JUMP_IF_NO_OVERFLOW, ADDRESS),
  ROW ("LOOP LOOPE LOOPNE LOOPZ LOOPNZ DJNZ", LOOP, ADDRESS),
  ROW ("RTS RETN RETURN", RETURN, ADDRESS),
  ROW ("HLT HALT STOP STP BRK END", HALT, ADDRESS),
  ROW ("IN", INPUT, VALUE),
  ROW ("OUT", OUTPUT, VALUE),

  ROW ("DB DEFB FCB BYTE .BYTE .BYT .DB", BYTES, VALUE),
  ROW ("DM DEFM FCC ASC ASCII .ASCII", TEXT, VALUE),
  ROW ("ASCIZ ASCIIZ .ASCIZ .ASCIIZ .STRING", TERMINATED_TEXT, VALUE),
  ROW ("DW DEFW FDB .WORD .ADDR .DW", WORDS, VALUE),
  ROW ("DS DEFS RESB BSS .DS .RES .SPACE .SKIP .BLKB", RESERVE, VALUE),

  ROW ("ASR ASR* SAR SRA RLC RLCA RRC RRCA RLD RRD BIT BIT* TEST SET RES DAA DAS AAA AAS AAM AAD "
       "SEX CBW CWD EX EXG EXX XCHG XTHL SPHL PCHL TSX TXS INS DES PHP PLP PUSHF POPF PSHU PULU "
       "CLC SEC STC CMC SCF CCF CLI SEI STI CLD SED CLV DI EI IM RIM SIM ANDCC ORCC "
       "INT INTO IRET RTI RETI RETF RST SWI WAI CWAI SYNC SYSCALL "
       "BPL LBPL JNS JNP JPE JPO JCXZ BRN CZ CNZ CC CNC CM CPE CPO RZ RNZ RC RNC RM RP RPE RPO "
       "LDI LDIR LDDR CPIR CPDR MOVSB MOVSW CMPSB SCASB REP REPE REPNE XLAT ENTER LEAVE "
       "DD DQ RESW PROC ENDP SEGMENT ENDS ASSUME SECTION GLOBAL EXTERN "
       ".MODEL .STACK .DATA .CODE .TEXT .SEGMENT .SECTION .GLOBAL .GLOBL", OTHER, ADDRESS),
};
/* clang-format on */

static gpointer
index_rows (gpointer unused)
{
  GHashTable *index = b32_name_table_new (TRUE);

  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      g_auto (GStrv) words = g_strsplit (rows[i].words, " ", 0);

      for (char **word = words; *word != NULL; word++)
        g_hash_table_insert (index, (gpointer) g_intern_string (*word),
                             (gpointer) &rows[i].meaning);
    }
  return index;
}

gboolean
b32_foreign_word_find (B32Slice word, B32ForeignWord *meaning)
{
  static const char letters[] = "ABDXY";
  static const char *const registers[] = { "A", "B", "D", "X", "Y" };
  static GOnce index_once = G_ONCE_INIT;
  GHashTable *index = g_once (&index_once, index_rows, NULL);
  gsize length = b32_slice_length (word);
  char key[MAX_WORD_LENGTH + 1] = "";
  const char *letter = NULL;
  const B32ForeignWord *found;

  if (length == 0 || length > MAX_WORD_LENGTH || word.end[-1] == '*')
    return FALSE;

  memcpy (key, word.start, length);
  found = g_hash_table_lookup (index, key);
  if (found == NULL && (letter = strchr (letters, g_ascii_toupper (key[length - 1]))) != NULL)
    {
      key[length - 1] = '*';
      found = g_hash_table_lookup (index, key);
    }

  if (found != NULL && meaning != NULL)
    {
      *meaning = *found;
      if (letter != NULL)
        meaning->first = registers[letter - letters];
    }
  return found != NULL;
}

gboolean
b32_foreign_word_is_register (B32Slice word)
{
  static const char *const names[] = {
    "A",  "B",  "C",  "D",  "E",   "H",   "L",   "M",   "S",   "U",   "X",   "Y",
    "AF", "BC", "DE", "HL", "IX",  "IY",  "SP",  "PC",  "CC",  "DP",  "AL",  "AH",
    "AX", "BL", "BH", "BX", "CL",  "CH",  "CX",  "DL",  "DH",  "DX",  "SI",  "DI",
    "BP", "CS", "DS", "ES", "PSW", "EAX", "EBX", "ECX", "EDX", "ESI", "EDI",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    if (b32_slice_equals (word, names[i]))
      return TRUE;
  return FALSE;
}

B32Intent
b32_foreign_word_find_condition (B32Slice condition)
{
  static const struct
  {
    const char *name;
    B32Intent intent;
  } conditions[] = {
    { "Z", B32_INTENT_JUMP_IF_EQUAL },    { "NZ", B32_INTENT_JUMP_IF_NOT_EQUAL },
    { "C", B32_INTENT_JUMP_IF_CARRY },    { "NC", B32_INTENT_JUMP_IF_NO_CARRY },
    { "M", B32_INTENT_JUMP_IF_NEGATIVE },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (conditions); i++)
    if (b32_slice_equals (condition, conditions[i].name))
      return conditions[i].intent;
  return B32_INTENT_OTHER;
}
