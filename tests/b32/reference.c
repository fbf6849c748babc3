/* A second, simple B32. It runs instructions from their text, and shares no code with the real one.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "b32/reference.h"

#include <string.h>

#define IS(word) g_str_has_prefix (name, word)

static int
range (char reg)
{
  return reg == 'A' || reg == 'B' ? 256 : 65536;
}

static int
width (char reg)
{
  return range (reg) == 256 ? 1 : 2;
}

static int *
cell (Reference *self, char reg)
{
  if (width (reg) == 1)
    return reg == 'A' ? &self->a : &self->b;
  return reg == 'X' ? &self->x : &self->y;
}

static gint64
get (Reference *self, char reg)
{
  return reg == 'D' ? self->a * 256 + self->b : *cell (self, reg);
}

static void
set (Reference *self, char reg, gint64 value)
{
  int wrapped = (int) ((value + 65536) % range (reg));

  if (reg == 'D')
    {
      self->a = wrapped / 256;
      self->b = wrapped % 256;
    }
  else
    *cell (self, reg) = wrapped;
}

static void
set_with_overflow (Reference *self, char reg, gint64 value, gboolean overflow)
{
  set (self, reg, value);
  self->f = self->f / 2 * 2 + (overflow ? 1 : 0);
}

static void
set_checked (Reference *self, char reg, gint64 value)
{
  set_with_overflow (self, reg, value, value < 0 || value >= range (reg));
}

static int
load (const Reference *self, int address, char reg)
{
  int value = 0;

  for (int i = width (reg) - 1; i >= 0; i--)
    value = value * 256 + (address + i == 0xFFFF ? 0 : self->memory[(address + i) % 65536]);
  return value;
}

static void
store (Reference *self, int address, char reg, gint64 value)
{
  for (int i = 0; i < width (reg); i++, value /= 256)
    self->memory[(address + i) % 65536] = (guint8) (value % 256);
}

static void
load_or_store (Reference *self, gboolean is_load, char reg, const char *operand, int value)
{
  const char *comma = strchr (operand, ',');
  gint64 old = get (self, reg);
  gint64 address = *operand == '?' ? value : 0;

  if (*operand == 'A' || *operand == 'B')
    address = get (self, *operand);
  if (comma != NULL)
    {
      address += get (self, comma[1]);
      for (const char *sign = comma + 2; *sign != '\0'; sign++)
        set (self, comma[1], get (self, comma[1]) + (*sign == '+' ? 1 : -1));
    }

  if (is_load)
    set (self, reg, *operand == '#' ? value : load (self, (int) (address % 65536), reg));
  else
    store (self, (int) (address % 65536), reg, old);
}

static gboolean
jumps (const Reference *self, const char *name)
{
  static const char names[] = "JEQ JNE JLT JGT JLE JGE JOS JCS JOC JCC JMP";
  const int conditions[] = { self->cf & 1,
                             self->cf & 2,
                             self->cf & 4,
                             self->cf & 8,
                             self->cf & 5,
                             self->cf & 9,
                             self->f & 1,
                             self->f & 2,
                             ~self->f & 1,
                             ~self->f & 2,
                             1 };

  return conditions[(strstr (names, name) - names) / 4] != 0;
}

static gboolean
use_stack (Reference *self, const char *name, char reg, int value)
{
  gboolean is_push = IS ("PUSH") || IS ("CALL");
  int sp = self->sp + (is_push ? -width (reg) : width (reg));

  if (sp < 0xF000 || sp > 0xFF00)
    return FALSE;

  if (is_push)
    store (self, sp, reg, IS ("CALL") ? self->ip : get (self, reg));
  if (IS ("CALL"))
    self->ip = value;
  if (IS ("RET"))
    self->ip = load (self, self->sp, reg);
  if (IS ("POP"))
    set (self, reg, load (self, self->sp, reg));
  self->sp = sp;
  return TRUE;
}

static void
combine (Reference *self, const char *name, char reg, gint64 right)
{
  gint64 left = get (self, reg);

  if (IS ("ADD") || IS ("SUB"))
    set_checked (self, reg, IS ("ADD") ? left + right : left - right);
  else if (IS ("MUL"))
    set_checked (self, reg, left * right);
  else if (IS ("CMP"))
    self->cf = (left == right) + 2 * (left != right) + 4 * (left < right) + 8 * (left > right);
  else if (IS ("AND"))
    set (self, reg, left & right);
  else if (IS ("OR") || IS ("XOR"))
    set (self, reg, IS ("OR") ? left | right : left ^ right);
  else if (IS ("DIV"))
    {
      set (self, IS ("DIV8") ? 'A' : 'X', left / right);
      set (self, IS ("DIV8") ? 'B' : 'Y', left % right);
    }
  else
    g_error ("The reference has no %s", name);
}

/* Returns FALSE if @name is not an instruction on one register. */
static gboolean
change (Reference *self, const char *name, char reg, int random)
{
  gint64 old = get (self, reg);
  gint64 carry = self->f / 2;

  if (IS ("INC") || (IS ("ADC") && carry))
    set_checked (self, reg, old + 1);
  else if (IS ("DEC"))
    set_with_overflow (self, reg, old - 1, FALSE);
  else if (IS ("ADDAB"))
    set_with_overflow (self, 'D', self->a + self->b, self->a + self->b > 255);
  else if (IS ("ROL") || IS ("ROR"))
    {
      set (self, reg, IS ("ROL") ? old * 2 + carry : old / 2 + carry * 128);
      self->f = self->f % 2 + 2 * (int) (IS ("ROL") ? old / 128 : old % 2);
    }
  else if (IS ("LSFT"))
    set_checked (self, reg, old * 2);
  else if (IS ("RSFT"))
    set_with_overflow (self, reg, old / 2, old % 2 == 1);
  else if (IS ("NOT") || IS ("NEG"))
    set (self, reg, IS ("NOT") ? -old - 1 : -old);
  else if (IS ("RND"))
    set (self, reg, random < old ? random : 0);
  else
    return IS ("ADC");
  return TRUE;
}

static int
size_of (const char *form, const char *name, const char *operand, char reg)
{
  gboolean names_register = strchr ("ABDXY", name[strlen (name) - 1]) != NULL && !IS ("RND");

  if (*operand == '\0' || g_str_equal (form, "STA ,X"))
    return 1;
  if (*operand == '#' || IS ("J") || IS ("CALL"))
    return 1 + (names_register ? width (reg) : 2);
  if (*operand == '?')
    return 4;
  return names_register || operand[1] != '\0' ? 2 : 1;
}

gboolean
reference_step (Reference *self, const char *form, int value, int random)
{
  g_autofree char *name = g_strndup (form, strcspn (form, " "));
  const char *operand = form + strlen (name) + (strchr (form, ' ') != NULL ? 1 : 0);
  gboolean is_pair = IS ("TFR") || IS ("MUL") || IS ("DIV");
  gboolean is_unary = strstr ("NOT NEG LSFT RSFT RND PUSH POP", name) != NULL;
  const char *reg = is_pair || is_unary ? operand : name + strlen (name) - 1;
  const char *second = is_pair ? operand + 2 : operand;
  int ip = self->ip;
  gboolean is_done = TRUE;

  self->ip = (ip + size_of (form, name, operand, *reg)) % 65536;
  if (IS ("HALT") || IS ("NOP") || IS ("SLEEP"))
    self->halted = IS ("HALT");
  else if (IS ("J"))
    self->ip = jumps (self, name) ? value : self->ip;
  else if (IS ("PUSH") || IS ("POP") || IS ("CALL") || IS ("RET"))
    is_done = use_stack (self, name, *reg, value);
  else if (IS ("LD") || IS ("ST"))
    load_or_store (self, IS ("LD"), *reg, operand, value);
  else if (IS ("TFR"))
    set (self, *second, get (self, *reg));
  else if (IS ("DIV") && get (self, *second) == 0)
    is_done = FALSE;
  else if (!change (self, name, *reg, random))
    combine (self, name, *reg, *second == '#' ? value : get (self, *second));

  if (!is_done)
    self->ip = ip;
  return is_done;
}
