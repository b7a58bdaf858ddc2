'use strict';
// The page is whole without this script. It only marks, hides and scrolls what is already there.

const all = (root, selector) => [...root.querySelectorAll(selector)];

/** Scrolls a pane, and never the page, so that an element is in sight. */
function reveal(pane, element, sideways) {
  const outer = pane.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    pane.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
  if (sideways && (inner.left < outer.left || inner.right > outer.right)) {
    pane.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}

function player(trace) {
  const root = trace.querySelector('.player');
  const slider = root.querySelector('input');
  const canvas = root.querySelector('.canvas');
  const steps = all(trace, '.steps tr');
  const shapes = all(canvas, '[data-step]');
  const lines = all(root, '.source li');
  const writes = all(root, '[data-from]');

  function show(wanted) {
    const step = Math.max(0, Math.min(steps.length, wanted));
    slider.value = step;
    for (const shape of shapes) {
      shape.classList.toggle('future', shape.dataset.step > step);
      shape.classList.toggle('current', step > 0 && Number(shape.dataset.step) === step);
    }
    for (const write of writes) {
      write.hidden = write.dataset.from > step || write.dataset.until < step;
      write.classList.toggle('lost', Number(write.dataset.until) === step);
      write.classList.toggle('fresh', step > 0 && Number(write.dataset.from) === step);
    }
    const row = steps[step - 1];
    const line = row && lines[row.dataset.line - 1];
    lines.forEach(each => each.classList.toggle('current', each === line));
    all(root, '.when').forEach(when => { when.textContent = step ? `after step ${step}` : 'at the start'; });
    root.querySelector('output').textContent = row ? describe(step, row) : 'The initial state';
    if (line) reveal(line.parentNode, line, false);
    reveal(canvas, canvas.querySelector('.node.current') || canvas.querySelector('.thread'), true);
  }

  function describe(step, row) {
    const [, thread, , text, effect] = [...row.cells].map(cell => cell.textContent);
    const deed = /^(reads|writes|spins)/.test(effect) ? effect : `runs ${text}${effect && ', ' + effect}`;
    return `Step ${step} of ${steps.length}: ${thread} ${deed}`;
  }

  function go(way) {
    const now = Number(slider.value);
    show({ first: 0, back: now - 1, next: now + 1, last: steps.length }[way]);
  }

  root.querySelector('.controls').hidden = false;
  slider.addEventListener('input', () => show(Number(slider.value)));
  root.addEventListener('click', event => {
    const target = event.target.closest('[data-go], [data-step]');
    if (target?.dataset.go) go(target.dataset.go);
    else if (target) show(Number(target.dataset.step));
  });
  trace.closest('details')?.addEventListener('toggle', () => show(Number(slider.value)));
  show(steps.length);
  return { root, go };
}

function filter(section) {
  const search = section.querySelector('[type=search]');
  const boxes = all(section, '[type=checkbox]');
  const rows = all(section, 'tbody tr').map(row => ({ row, text: row.textContent.toLowerCase() }));
  section.querySelector('.controls').hidden = false;
  section.addEventListener('input', () => {
    const words = search.value.toLowerCase().split(/\s+/);
    const statuses = boxes.filter(box => box.checked).map(box => box.value);
    for (const { row, text } of rows) {
      row.hidden = !statuses.includes(row.dataset.status) || !words.every(word => text.includes(word));
    }
    const shown = rows.filter(({ row }) => !row.hidden).length;
    section.querySelector('output').textContent = shown < rows.length ? `${shown} of ${rows.length} shown` : '';
  });
}

function heightInSight({ root }) {
  const box = root.getBoundingClientRect();
  return root.closest('details:not([open])') ? 0 : Math.min(box.bottom, innerHeight) - Math.max(box.top, 0);
}

const players = all(document, '.trace').filter(trace => trace.querySelector('.player')).map(player);
all(document, '.obligations').forEach(filter);

// The arrow keys move the graph that has the focus, or else the one that is most in sight.
document.addEventListener('keydown', event => {
  const way = { ArrowLeft: 'back', ArrowRight: 'next' }[event.key];
  if (!way || event.altKey || event.ctrlKey || event.metaKey || event.target.matches('input')) return;
  const visible = players.filter(each => heightInSight(each) > 0).sort((a, b) => heightInSight(b) - heightInSight(a));
  const chosen = visible.find(each => each.root.contains(event.target)) || visible[0];
  if (chosen) {
    event.preventDefault();
    chosen.go(way);
  }
});
