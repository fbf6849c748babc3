/* Tells the code in an executable from its data, by following where the machine can go.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/b32/instructions.h"

typedef enum
{
  ROLE_DATA,
  ROLE_OPCODE,
  ROLE_OPERAND,
} Role;

typedef struct
{
  guint8 role;
  guint8 is_referenced;
  guint8 is_visited;
} FlowByte;

typedef struct
{
  const B32Program *program;
  guint length; /* The image's length, less a final $04, which END stands for. */
  gboolean has_end;
  gboolean classic;
  FlowByte bytes[MEMORY_SIZE + 1]; /* By offset; the one at @length stands for END. */
} Flow;

/* Free it with g_free(). */
Flow *b32_flow_new (const B32Program *program);

/* Reads the instruction at @offset. Returns FALSE if there is none, or if no source assembles to
 * its bytes. */
gboolean b32_flow_read (const Flow *self, guint offset, Encoded *encoded);

/* Whether the value of the instruction is taken for an address in the program. */
gboolean b32_flow_is_reference (const Flow *self, const Encoded *encoded);

/* Gives the offset of @address, if it lies in the image. */
gboolean b32_flow_find_offset (const Flow *self, guint address, guint *offset);
