import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderPage, stubNetwork } from '@/test/support/render';
import { Comments } from './comments';

const none = { comments: [], nextCursor: null };

async function writeComment() {
  const network = stubNetwork(none);
  renderPage(<Comments slug="picnic" first={none} />);
  await userEvent.type(screen.getByLabelText('Your comment'), 'See you there');
  await userEvent.type(screen.getByLabelText('Name'), 'Visitor');
  await userEvent.type(screen.getByLabelText('Email address'), 'visitor@example.org');
  await userEvent.click(screen.getByRole('button', { name: 'Post comment' }));
  return network;
}

test('a comment appears before the server has answered', async () => {
  await writeComment();
  expect(screen.getByRole('listitem')).toHaveTextContent(/Sending….*See you there/);
});

test('a refused comment is taken back, and stays in the form with the reason', async () => {
  const network = await writeComment();
  await network.answerWrite(422, {
    error: { message: 'Look again.', fields: { email: 'Not that one.' } },
  });

  expect(screen.queryByRole('listitem')).toBeNull();
  expect(screen.getByLabelText('Your comment')).toHaveValue('See you there');
  expect(screen.getByLabelText('Email address')).toHaveAccessibleDescription('Not that one.');
  expect(screen.getByLabelText('Email address')).toHaveFocus();
});

test('when the site cannot be reached, the form says so and keeps the text', async () => {
  const network = await writeComment();
  await network.answerWrite(502, null);
  expect(screen.getByRole('alert')).toHaveTextContent('could not be reached');
  expect(screen.getByLabelText('Your comment')).toHaveValue('See you there');
});
