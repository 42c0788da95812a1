import { render, type ComponentChild } from 'preact';
import './styles/tokens.css';
import './styles/base.css';
import './styles/components.css';

export function mount(page: ComponentChild): void {
  render(page, document.body);
}
