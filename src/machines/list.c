/* The list of machines: the only place outside their folders that names them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/machine-list.h"
#include "machines/b32/b32.h"
#include "machines/reg16/reg16.h"
#include "machines/v4004/v4004.h"

const B32Machine *const *
b32_machine_list (void)
{
  static const B32Machine *const machines[] = {
    &b32_machine_b32,
    &b32_machine_v4004,
    &b32_machine_reg16,
    NULL,
  };

  return machines;
}
