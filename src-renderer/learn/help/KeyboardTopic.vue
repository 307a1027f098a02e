<script setup lang="ts">
import { shortcutsOn } from "./shortcuts";

const { userAgent } = navigator;
const onMac = userAgent.includes("Macintosh");
const groups = shortcutsOn(userAgent.includes("Windows") ? "win32" : "other");
const shown = (keys: string): string => keys.replace("CmdOrCtrl", onMac ? "⌘" : "Ctrl");
</script>

<template>
  <div class="groups">
    <table v-for="(shortcuts, place) in groups" :key="place" class="data-table">
      <caption class="caption">
        {{
          place
        }}
      </caption>
      <tbody>
        <tr v-for="[action, ...keys] in shortcuts" :key="action">
          <th scope="row">{{ action }}</th>
          <td class="number">
            <kbd v-for="each in keys" :key="each">{{ shown(each) }}</kbd>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.groups {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
  gap: 24px 32px;
  align-items: start;
}

caption {
  padding-bottom: 4px;
  text-align: left;
}

.data-table :is(th, td) {
  padding-inline: 0;
}

td {
  white-space: nowrap;
}

kbd {
  margin-left: 6px;
  padding: 1px 6px;
  border: 1px solid var(--line);
  border-radius: 4px;
  background: var(--panel);
  font: 500 12px var(--sans);
}
</style>
