import { Modal, type ModalProps } from '@mantine/core';
import type { ReactNode } from 'react';

type DialogProps = Pick<
  ModalProps,
  'opened' | 'onClose' | 'title' | 'size' | 'closeOnClickOutside' | 'children'
>;

/** Mantine's modal, but for its `<header>`, which would be a second banner on the page. */
export function Dialog({ title, children, ...props }: DialogProps): ReactNode {
  return (
    <Modal.Root centered {...props}>
      <Modal.Overlay backgroundOpacity={0.4} />
      <Modal.Content>
        <Modal.Header role="presentation">
          <Modal.Title fw={650}>{title}</Modal.Title>
          <Modal.CloseButton aria-label="Close" />
        </Modal.Header>
        <Modal.Body>{children}</Modal.Body>
      </Modal.Content>
    </Modal.Root>
  );
}
